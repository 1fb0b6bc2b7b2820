import { Loader } from './Loader';
import { pickedAfter } from './picked';

/** What the loading chunk gives to the main bundle. */
export const loadingCode = { Loader, pickedAfter };
