/** Dark ink on an opaque white card reads the same in a light and a dark theme. */
export const PAPER = '#ffffff';
export const INK = '#1b1f24';
export const TINT = '#e3eefc';
export const FONT = 'DejaVu Sans';
