import { z } from 'zod'

export const shippingMethods = {
  standard: { label: 'Standard', fee: 12 },
  express: { label: 'Express', fee: 35 },
  pickup: { label: 'Pickup', fee: 0 },
}

export interface Line {
  /** A string until the server has assigned a number. */
  id: number | string
  item: string
  qty: number | null
  price: number | null
}

export interface Order {
  id: string
  version: number
  customer: string
  /** A day, such as `2030-03-14`. A Date would be another day in another time zone. */
  due: string
  shipping: keyof typeof shippingMethods
  discount: number | null
  signature: boolean
  note: string
  packing: { pallets: number }
  lines: Line[]
}

export const lineSchema = z.object({
  id: z.union([z.number(), z.string()]),
  item: z.string().trim().min(1, 'Name the item'),
  qty: z
    .number('Enter a quantity')
    .min(1, 'At least 1')
    .max(9999, 'At most 9999')
    .int('Enter a whole number'),
  price: z.number('Enter a price').min(0, 'At least 0').max(99_999, 'At most 99999'),
})

export const detailsSchema = z.object({
  customer: z.string().trim().min(1, 'Name the customer'),
  due: z
    .string()
    .min(1, 'Choose a day')
    .regex(/^20\d\d-/, 'Enter a year from 2000 to 2099')
    .pipe(z.iso.date('Choose a day')),
  shipping: z.enum(Object.keys(shippingMethods)),
  discount: z.number().min(0, 'At least 0').max(100, 'At most 100').nullable(),
  signature: z.boolean(),
  note: z.string().max(500, 'At most 500 characters'),
})
