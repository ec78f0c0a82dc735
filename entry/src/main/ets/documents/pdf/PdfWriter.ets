import { writeAll } from '../../platform/Files';
import { PdfImage } from './PdfImage';
import { PaperSheet } from './PaperSheet';

const CATALOG = 1;
const PAGE_TREE = 2;
const INFO = 3;
const FIRST_PAGE = 4;
const OBJECTS_PER_PAGE = 3;
/** The second line tells programs that move files that this one is binary. */
const HEADER = '%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n';

/** As UTF-16 in hexadecimal, where no character of a title can be taken for syntax. */
function textString(text: string): string {
  const units = text.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
  return `<feff${units.join('')}>`;
}

function numbers(values: number[]): string {
  return values.map((value) => Number(value.toFixed(2))).join(' ');
}

/** Writes a PDF of one image a page to an open file, and remembers of each page only where it is. */
export class PdfWriter {
  private readonly fd: number;
  /** By object number. */
  private readonly offsets: Map<number, number> = new Map();
  private readonly pages: number[] = [];
  private written: number = 0;
  /** One character a byte, not yet written. */
  private text: string = HEADER;

  constructor(fd: number) {
    this.fd = fd;
  }

  /** `turn` is in degrees clockwise. The reader applies it, so the image's bytes stay as they are. */
  async addPage(image: PdfImage, sheet: PaperSheet, turn: number): Promise<void> {
    const page = FIRST_PAGE + this.pages.length * OBJECTS_PER_PAGE;
    this.pages.push(page);
    const box = numbers([0, 0, sheet.size.width, sheet.size.height]);
    const parts = `/Contents ${page + 1} 0 R /Resources << /XObject << /Scan ${page + 2} 0 R >> >>`;
    this.add(page, `<< /Type /Page /Parent ${PAGE_TREE} 0 R /MediaBox [${box}] /Rotate ${turn} ${parts} >>`);
    const drawing = `q ${numbers([sheet.image.width, 0, 0, sheet.image.height, sheet.image.x, sheet.image.y])} cm /Scan Do Q`;
    this.add(page + 1, `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`);

    this.begin(page + 2);
    this.text += `<< /Type /XObject /Subtype /Image /Width ${image.width} /Height ${image.height} ${image.encoding}`;
    this.text += ` /Length ${image.data.length} >>\nstream\n`;
    await this.flush();
    await this.write(image.data);
    this.text = '\nendstream\nendobj\n';
  }

  /** `created` is in milliseconds since 1970. The same pages always give the same bytes. */
  async finish(title: string, created: number): Promise<void> {
    const kids = this.pages.map((page) => `${page} 0 R`).join('\n');
    this.add(PAGE_TREE, `<< /Type /Pages /Count ${this.pages.length} /Kids [${kids}] >>`);
    this.add(CATALOG, `<< /Type /Catalog /Pages ${PAGE_TREE} 0 R >>`);
    const date =
      created > 0 ? ` /CreationDate (D:${new Date(created).toISOString().replace(/\D/g, '').slice(0, 14)}Z)` : '';
    this.add(INFO, `<< /Title ${textString(title)} /Producer (Twinlens)${date} >>`);

    const table = this.written + this.text.length;
    const size = this.offsets.size + 1;
    this.text += `xref\n0 ${size}\n0000000000 65535 f \n`;
    for (let id = 1; id < size; id++) {
      this.text += `${String(this.offsets.get(id)).padStart(10, '0')} 00000 n \n`;
    }
    this.text += `trailer\n<< /Size ${size} /Root ${CATALOG} 0 R /Info ${INFO} 0 R >>\nstartxref\n${table}\n%%EOF\n`;
    await this.flush();
  }

  private begin(id: number): void {
    this.offsets.set(id, this.written + this.text.length);
    this.text += `${id} 0 obj\n`;
  }

  private add(id: number, body: string): void {
    this.begin(id);
    this.text += `${body}\nendobj\n`;
  }

  private async flush(): Promise<void> {
    const text = this.text;
    this.text = '';
    await this.write(new Uint8Array(text.length).map((_zero, i) => text.charCodeAt(i)));
  }

  private async write(bytes: Uint8Array): Promise<void> {
    await writeAll(this.fd, bytes);
    this.written += bytes.length;
  }
}
