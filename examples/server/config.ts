import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { getCountries } from 'libphonenumber-js';
import { z } from 'zod';

/** The version of the privacy policy that visitors must have agreed to. The page names the same one. */
export const POLICY_VERSION = '2026-03';

const schema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number().int().min(0).max(65_535).default(8787),
  ORIGIN: z.url().optional(),
  SECRET: z
    .string()
    .min(32)
    .default(() => randomBytes(32).toString('base64url')),
  TOKEN_SECONDS: z.coerce.number().int().positive().default(900),
  REDIS_URL: z.url().optional(),
  SMTP_URL: z.url().optional(),
  MAIL_FROM: z.string().default('Confab example <confab@localhost>'),
  MODEL_URL: z.url().optional(),
  MODEL: z.string().optional(),
  MODEL_KEY: z.string().optional(),
  PAGE_TOOLS: z.stringbool().default(false),
  PHONE_COUNTRY: z.enum(getCountries(), 'Expected a country in two capitals, such as GB').optional(),
  FILES_DIR: z.string().optional(),
  PAGE_DIR: z.string().default(fileURLToPath(new URL('../demo/dist', import.meta.url))),
});

export type Config = z.infer<typeof schema>;

export function readConfig(env: Record<string, string | undefined>): Config {
  const { data, error } = schema.safeParse(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value)),
  );
  if (error) throw new Error(`Check the environment variables:\n${z.prettifyError(error)}`);
  if (data.MODEL_URL && !data.MODEL) throw new Error("MODEL_URL needs MODEL, the model's name.");
  return data;
}
