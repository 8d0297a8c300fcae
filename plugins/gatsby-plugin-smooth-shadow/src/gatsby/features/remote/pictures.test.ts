import { urlToImage } from "./pictures"

test("a host with non-ASCII letters is accepted however often it is parsed", () => {
  const names = Array.from(
    { length: 50_000 },
    () => urlToImage({ data: {} }, "https://bücher.test/a.jpg")?.name,
  )
  expect(new Set(names)).toEqual(new Set(["https://xn--bcher-kva.test/a.jpg"]))
})

test.each(["/uploads/a.jpg", "https://", "file:///a.jpg", 4])(
  "%j is not accepted as a picture's URL",
  (address) => {
    expect(urlToImage({ data: {} }, address)).toBeUndefined()
  },
)
