export { createForm } from './create-form.js'
export { initialValues } from './schemas.js'
export type {
  Check,
  CheckContext,
  Checks,
  Form,
  FormError,
  FormMembers,
  FormOptions,
  ServerErrors,
  SubmitRequest,
} from './types.js'
