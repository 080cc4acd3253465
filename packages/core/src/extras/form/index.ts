export type { Check, CheckContext, Checks } from './check-types.js'
export { createForm } from './create-form.js'
export type {
  Form,
  FormError,
  FormMembers,
  FormOptions,
  ServerErrors,
  SubmitRequest,
} from './types.js'
