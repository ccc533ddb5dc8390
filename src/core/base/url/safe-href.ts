/** Whether following a URL would run a script. Browsers skip control characters and spaces in a scheme's name. */
export function runsScript(href: string): boolean {
  return /^(?:javascript|vbscript|data):/i.test(href.replace(/[\p{Cc} ]/gu, ''));
}
