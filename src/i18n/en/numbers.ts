import { numberFormats } from '../numbers';

export const numbers = numberFormats('en', '%');
