import { numberFormats } from '../numbers';

export const numbers = numberFormats('pt-BR', '%');
