export const makeFile = (text: string): Blob => new Blob([text])
