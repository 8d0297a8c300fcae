/** Webpack gives the URL of an imported picture. */
declare module "*.jpg" {
  const url: string
  export default url
}
