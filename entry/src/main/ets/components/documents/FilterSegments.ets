import { PageFilter } from 'libentry.so';
import { FILTERS } from '../../documents/DocumentRecord';
import { Choice } from '../ChoiceRow';
import { Segments } from './Segments';
import { filterName } from './Texts';
@ComponentV2
export struct FilterSegments {
  @Param filter: PageFilter | undefined = undefined;
  @Event onChoose: (filter: PageFilter) => void = () => {};

  build() {
    Segments({
      name: 'filter',
      choices: FILTERS.map((filter): Choice => ({ value: filter, label: filterName(filter) })),
      value: this.filter ?? '',
      onChoose: (value: string) => this.onChoose(value as PageFilter),
    })
  }
}
