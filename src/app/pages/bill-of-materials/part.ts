import { z } from 'zod';

export interface Part {
  id: number;
  parentId: number | null;
  name: string;
  quantity: number;
  unit: string;
  material: string;
  supplierId: number | null;
  price: number | null;
  /** A day, as ISO text. */
  due: string | null;
  isReleased: boolean;
}

export const UNITS = ['pcs', 'm', 'kg', 'set'];
export const MATERIALS = ['Aluminium', 'Brass', 'Carbon', 'Leather', 'Rubber', 'Steel'];

export const partSchema = z
  .object({
    name: z.string('Give the part a name.').trim().min(1, 'Give the part a name.'),
    quantity: z.number('Enter a quantity.').positive('Enter more than 0.'),
    unit: z.string(),
    supplierId: z.number().nullish(),
    price: z.number().nonnegative('Enter 0 or more.').nullish(),
  })
  .refine(({ unit, quantity }) => unit !== 'pcs' || Number.isInteger(quantity), {
    path: ['quantity'],
    message: 'Pieces are whole.',
  })
  .refine(({ supplierId, price }) => !supplierId || typeof price === 'number', {
    path: ['price'],
    message: 'Enter the price.',
  });

export function newPart(): Partial<Part> {
  return {
    name: '',
    quantity: 1,
    unit: 'pcs',
    material: '',
    supplierId: null,
    price: null,
    due: null,
    isReleased: false,
  };
}
