import { testCases } from './runner.ts';

testCases('spectrum');
