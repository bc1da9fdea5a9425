export const time = { type: 'number', min: 0, max: 60000 } as const;
export const percent = { type: 'number', min: 0, max: 100 } as const;
export const share = { type: 'number', min: 0, max: 1 } as const;
