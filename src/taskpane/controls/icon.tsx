/** Outlines on a grid of 20 by 20. */
const PATHS = {
  functions: "M11.5 3.5c-2.2-.8-3 .4-3.3 2.2l-1.4 8.6c-.3 1.8-1.1 3-3.3 2.2M5 8h5.5M11.5 10.5l5 6m0-6l-5 6",
  catalogs: "M3 5.5a2 2 0 012-2h10a2 2 0 012 2v9a2 2 0 01-2 2H5a2 2 0 01-2-2zM3 8h14M3 12.25h14M8 3.5v13",
  sheets: "M11 2.5H6a1.5 1.5 0 00-1.5 1.5v12A1.5 1.5 0 006 17.5h8a1.5 1.5 0 001.5-1.5V7zm0 0V7h4.5M7.5 11h5m-5 3h5",
  import: "M10 2.5V12M6.5 9l3.5 3.5L13.5 9M4 12v3a2 2 0 002 2h8a2 2 0 002-2v-3",
  charts: "M3.5 3v13.5H17M6.5 13l3-4.5 3 2.5 4-6",
  share: "M10 12.5V3M6.5 6L10 2.5 13.5 6M4 10.5V15a2 2 0 002 2h8a2 2 0 002-2v-4.5",
  search: "M14 8.5a5.5 5.5 0 11-11 0 5.5 5.5 0 0111 0zm-1.5 4L17 17",
  back: "M17 10H3.5M9 4l-6 6 6 6",
  chevron: "M7.5 4.5L13 10l-5.5 5.5",
  add: "M10 4v12M4 10h12",
  cell: "M8 14.5H4.5A1.5 1.5 0 013 13V5a1.5 1.5 0 011.5-1.5h10A1.5 1.5 0 0116 5v3.5M10 9l7.5 4-3.5 1-1 3.5z",
  enlarge: "M12 3.5h4.5V8m0-4.5l-5 5M8 16.5H3.5V12m0 4.5l5-5",
  close: "M4.5 4.5l11 11m0-11l-11 11",
  language: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zm-15 0h15M10 2.5c4 4 4 11 0 15-4-4-4-11 0-15z",
  success: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM6.5 10.2L9 12.7l4.5-5",
  warning: "M10 3l7.5 13.5h-15zm0 5v4m0 2v.5",
  error: "M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM10 6v5m0 2.5v.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className={`icon ${name}-icon`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
