import { common } from '@kit.AbilityKit';
import { ImportError, readCubeFile } from '../looks/CubeFile';
import { Darkroom } from '../looks/Darkroom';
import { LookShelf } from '../looks/LookShelf';
import { logFailure } from '../platform/Log';
import { nameOf, pickFile } from '../protection/UserFile';

/** What Looks mode adds to the camera screen. */
@ObservedV2
export class Looks {
  readonly shelf: LookShelf;
  readonly darkroom: Darkroom;
  /** Why the last file did not become a look, until the user has read it. */
  @Trace refusal: ImportError | undefined = undefined;
  private importing: boolean = false;
  private readonly context: common.Context;

  constructor(context: common.Context, shelf: LookShelf, darkroom: Darkroom) {
    this.context = context;
    this.shelf = shelf;
    this.darkroom = darkroom;
  }

  async importCube(): Promise<void> {
    if (this.importing) {
      return;
    }
    this.importing = true;
    try {
      const uri = await pickFile(this.context, ['.cube', '.CUBE']);
      if (uri !== undefined) {
        const cube = await readCubeFile(uri);
        await this.shelf.add(cube.title.trim() || nameOf(uri).replace(/(.)\.cube$/i, '$1'), cube.table);
      }
    } catch (error) {
      logFailure('importing a look', error);
      this.refusal = error instanceof ImportError ? error : new ImportError('unreadable');
    } finally {
      this.importing = false;
    }
  }

  dismissRefusal(): void {
    this.refusal = undefined;
  }
}
