import type { Contact } from 'confab-ui/core';
import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js';

/**
 * Puts a contact's phone number in E.164, such as +442079460958. One with no country code is read as a number
 * of `defaultCountry`. What is not a valid number is kept as typed, since a person may still make sense of it.
 */
export function normalizePhone(contact: Contact, defaultCountry?: CountryCode): Contact {
  if (contact.phone === undefined) return contact;
  const parsed = parsePhoneNumberFromString(contact.phone, { defaultCountry, extract: false });
  if (!parsed?.isValid()) return { ...contact, attributes: undefined };
  // E.164 has no place for an extension.
  return { ...contact, phone: parsed.number, attributes: parsed.ext ? { extension: parsed.ext } : undefined };
}
