/** Elements that can stand inside a word. Any other parts the words on its two sides. */
export const INLINE_TAG =
  /^(?:a|abbr|b|bdi|bdo|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|u|var|wbr)$/i;
