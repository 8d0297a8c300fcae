import { explainUnfollowedEffect } from "./cms-effects"

test.each([
  { width: 300, transformations: [], imgixParams: null, cornerRadius: 0 },
  { transformations: ["c_fill", "g_auto:faces,q_auto"], chained: ["e_sharpen/w_200"] },
  { transformations: ["c_thumb,z_0.7,x_10,y_20", "a_auto"] },
  { imgixParams: { w: 300, fit: "crop", fpX: 0.2, sat: -100, mask: null } },
  { imgixParams: { width: 300, height: 200, f: "crop", maxWidth: 900, "min-h": 100 } },
  { imgixParams: { rect: "0,0,200,100", faceindex: 1, sat: 0 } },
  { imgixParams: { flip: "h", usm: 10, usmrad: 2, blur: 0, invert: false } },
  // Gatsby's Image CDN crops, whatever its fit.
  { width: 300, height: 300, fit: "contain" },
  // Sanity's default, and Contentful's crop.
  { width: 300, height: 300, fit: "fill", resizingBehavior: "fill" },
  // A picture that keeps its shape gets no bars.
  { width: 300, height: null, resizingBehavior: "pad" },
  { imgixParams: { w: 300, ar: "1:1", fit: "fill" } },
  { imgixParams: { w: 300, fit: "fill" } },
])("%j keeps the shadow", (args) => {
  expect(explainUnfollowedEffect(args)).toBeUndefined()
})

test.each([
  [{ transformations: ["c_fill,e_grayscale"] }, "changes it by e_grayscale"],
  [{ chained: ["w_200", "r_max"] }, "changes it by r_max"],
  [{ chained: ["t_named"] }, "changes it by t_named"],
  [{ chained: ["a_45"] }, "changes it by a_45"],
  [{ imgixParams: { mask: "ellipse" } }, "changes it by mask=ellipse"],
  [{ imgixParams: { monochrome: "44c" } }, "changes it by monochrome=44c"],
  [{ imgixParams: { sat: -50 } }, "changes it by sat=-50"],
  [{ imgixParams: { blur: 20 } }, "changes it by blur=20"],
  [{ imgixParams: { invert: true } }, "changes it by invert=true"],
  [{ cornerRadius: -1 }, "changes it by cornerRadius"],
  [{ imgixParams: { w: 300, h: 300, fit: "fill" } }, "pads it by fit=fill"],
  [{ aspectRatio: 1, imgixParams: { f: "fillmax" } }, "pads it by f=fillmax"],
  [{ transformations: ["c_pad,ar_1:1"] }, "pads it by c_pad"],
  [{ width: 300, height: 300, chained: ["c_lpad"] }, "pads it by c_lpad"],
  [{ width: 300, height: 300, resizingBehavior: "pad" }, "pads it by resizingBehavior=pad"],
])("%j gets none, because the CMS %s", (args, expected) => {
  expect(explainUnfollowedEffect(args)).toContain(`the CMS ${expected},`)
})
