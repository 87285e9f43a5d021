export { IdentityForm, type IdentityFormProps } from './identity-form';
