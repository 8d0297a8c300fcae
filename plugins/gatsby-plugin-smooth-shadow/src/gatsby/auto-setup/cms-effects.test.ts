import { findUnfollowedEffect } from "./cms-effects"

test.each([
  [{ width: 300, transformations: [], imgixParams: null, cornerRadius: 0 }, undefined],
  [{ transformations: ["c_fill", "g_auto:faces,q_auto"], chained: ["e_sharpen/w_200"] }, undefined],
  [{ transformations: ["c_fill,e_grayscale"] }, "e_grayscale"],
  [{ chained: ["w_200", "r_max"] }, "r_max"],
  [{ chained: ["t_named"] }, "t_named"],
  [{ imgixParams: { w: 300, fit: "crop", fpX: 0.2, sat: -100, mask: null } }, undefined],
  [{ imgixParams: { mask: "ellipse" } }, "mask=ellipse"],
  [{ imgixParams: { monochrome: "44c" } }, "monochrome=44c"],
  [{ imgixParams: { sat: -50 } }, "sat=-50"],
  [{ cornerRadius: -1 }, "cornerRadius"],
])("%j has the effect %s", (args, expected) => {
  expect(findUnfollowedEffect(args)).toBe(expected)
})
