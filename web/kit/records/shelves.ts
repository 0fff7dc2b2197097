import { Shelf } from '../storage/shelf.ts';
import { DRAFT, PLACE, TRIED } from './stored.ts';

/** By the id of a block or generated problem. */
export const tried = new Shelf(TRIED);
export const drafts = new Shelf(DRAFT);
/** Has one record. */
export const places = new Shelf(PLACE);
export const LAST_PLACE = 'last';
