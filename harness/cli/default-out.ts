export const DEFAULT_OUT = 'samebits-report';
