import { ImportError, ImportProblem, MOST_CUBE_MEGABYTES } from '../../looks/CubeFile';
import { Look, MOST_IMPORTED_LOOKS } from '../../looks/LookShelf';

export function lookName(look: Look): ResourceStr {
  const names: Record<string, Resource> = {
    'natural': $r('app.string.look_natural'),
    'mono': $r('app.string.look_mono'),
    'vivid': $r('app.string.look_vivid'),
    'warm': $r('app.string.look_warm'),
    'cool': $r('app.string.look_cool'),
    'film': $r('app.string.look_film'),
  };
  return look.imported ? look.title : names[look.id];
}

export function refusalText(refusal: ImportError): Resource {
  const line = refusal.line;
  const texts: Record<ImportProblem, Resource> = {
    'noSize': $r('app.string.cube_no_size', line),
    'badSize': $r('app.string.cube_bad_size', line),
    'secondSize': $r('app.string.cube_second_size', line),
    'unknownLine': $r('app.string.cube_unknown_line', line),
    'wrongCount': $r('app.string.cube_wrong_count', line),
    'badNumber': $r('app.string.cube_bad_number', line),
    'outOfRange': $r('app.string.cube_out_of_range', line),
    'badDomain': $r('app.string.cube_bad_domain', line),
    'tooFewRows': $r('app.string.cube_too_few_rows', line),
    'tooManyRows': $r('app.string.cube_too_many_rows', line),
    'tooLarge': $r('app.string.cube_too_large', MOST_CUBE_MEGABYTES),
    'unreadable': $r('app.string.cube_unreadable'),
    'notStored': $r('app.string.cube_not_stored'),
    'tooManyLooks': $r('app.string.cube_too_many_looks', MOST_IMPORTED_LOOKS),
  };
  return texts[refusal.problem];
}
