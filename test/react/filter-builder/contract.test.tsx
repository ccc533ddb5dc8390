import { FilterBuilder } from 'changelist';
import { testComponentContract } from '../../support/component-contract';
import { schema } from '../../support/library';

const value = ['and', ['gt', 'price', 1.5], ['month', 'added', 2], ['any', 'loans', ['in', 'days', [1]]]];

testComponentContract(<FilterBuilder schema={schema} name="filter" value={value} />);
