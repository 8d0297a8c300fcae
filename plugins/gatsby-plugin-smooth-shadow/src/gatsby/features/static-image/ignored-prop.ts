export const IGNORED_PROP_WARNING =
  "gatsby-plugin-smooth-shadow: on GatsbyImage, the smoothShadow prop can only be false, and any other value is ignored. " +
  "To choose this picture's shadow, query smoothShadow(…) { style { boxShadow filter } } and pass the result as its style."
