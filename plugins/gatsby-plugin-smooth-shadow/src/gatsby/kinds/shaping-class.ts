/** Classes that change a picture's outline, by Tailwind's and Bootstrap's names. No other can be seen into. */
export const SHAPING_CLASS = /\b(rounded|object-(fit-)?(contain|scale|none))\b/
