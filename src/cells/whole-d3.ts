// Bundled apart, so that the figures' few d3 functions are not tied to all the rest.
export * from 'd3';
