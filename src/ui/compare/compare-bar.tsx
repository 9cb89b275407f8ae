export const CompareButton = (): null => null;
export const CompareBar = (): null => null;
