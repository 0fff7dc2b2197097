// The methods that the operation `generate` makes problems for, in the order of the course.
import { generators } from 'virtual:generators';

export type Method = (typeof generators)[number];

export const METHODS: Method[] = generators;

export const methodNamed = (name: string | undefined): Method | undefined =>
  METHODS.find(({ method }) => method === name);
