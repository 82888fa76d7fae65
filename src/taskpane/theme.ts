import { webDarkTheme, webLightTheme } from "@fluentui/tokens";

/** Fluent's design tokens as the CSS variables that the style sheets use. */
export function themeVariables(isDark: boolean): Record<string, string | number> {
  const tokens = Object.entries<string | number>({ ...(isDark ? webDarkTheme : webLightTheme) });
  return Object.fromEntries(tokens.map(([name, value]) => [`--${name}`, value]));
}

/** Whether a `#RRGGBB` background needs light text. Nothing for any other text. */
export function isDarkColor(color: string | undefined): boolean | undefined {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(color ?? "")?.slice(1);
  return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}
