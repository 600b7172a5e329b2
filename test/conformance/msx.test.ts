import { testCases } from './runner.ts';

testCases('msx');
