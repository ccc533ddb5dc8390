export interface FieldTypeMessages {
  notAnAddress(text: string): string;
  outOfRange(subfield: string, largest: string): string;
  /** Under a packed value that was rounded, clamped or wrapped. */
  storedAs(value: string): string;
}

export const fieldTypeMessages: FieldTypeMessages = {
  notAnAddress: (text) => `“${text}” is not an address or a network, such as 192.0.2.1 or 2001:db8::/32.`,
  outOfRange: (subfield, largest) => `${subfield} must be a number from 0 to ${largest}.`,
  storedAs: (value) => `Stored as ${value}`,
};
