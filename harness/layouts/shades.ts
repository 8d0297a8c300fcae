/** What `auto` makes of the solid colours of the test pictures: a shade for light pages, and a glow for dark ones. */
export const SHADES = { red: "#9d352f", blue: "#3857ac", navy: "#3c56ac", neutral: "#5d5d5d" }
export const GLOWS = { red: "#cd6057", navy: "#6280da", neutral: "#000000" }
