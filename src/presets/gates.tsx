'use client';
import { ConsentGate, IdentityForm } from './confab';

/** Draws whichever gate is in the way. */
export const Gates = () => (
  <ConsentGate>
    <IdentityForm />
  </ConsentGate>
);
