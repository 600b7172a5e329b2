import { testCases } from './runner.ts';

testCases('p2000t');
