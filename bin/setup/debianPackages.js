/**
 * A Debian package, and how to tell that this machine has it or something as good: a program on the PATH, or a file.
 * A server is only unpacked, into the user's cache: installed, it would listen on every address from each boot on.
 * @typedef {{ name: string, program?: string, file?: string, server?: boolean }} DebianPackage
 */

/** @type {DebianPackage[]} */
const TO_RUN = [
  { name: 'g++', program: 'g++' },
  { name: 'cmake', program: 'cmake' },
  { name: 'ninja-build', program: 'ninja' },
  { name: 'zlib1g-dev', file: '/usr/include/zlib.h' },
  { name: 'libcairo2-dev', file: '/usr/include/cairo/cairo.h' },
  { name: 'libjpeg-dev', file: '/usr/include/jpeglib.h' },
  { name: 'libegl-dev', file: '/usr/include/EGL/egl.h' },
  { name: 'libgles-dev', file: '/usr/include/GLES3/gl3.h' },
  { name: 'libegl-mesa0', file: '/usr/share/glvnd/egl_vendor.d/50_mesa.json' },
  { name: 'libgl1-mesa-dri', file: '/usr/share/drirc.d/00-mesa-defaults.conf' },
  { name: 'ffmpeg', program: 'ffmpeg' },
  { name: 'poppler-utils', program: 'pdftoppm' },
  { name: 'fonts-dejavu-core', file: '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf' },
];

/** @type {DebianPackage[]} */
const TO_CHECK = [
  ...TO_RUN,
  { name: 'clang-format', program: 'clang-format' },
  { name: 'clang-tidy', program: 'clang-tidy' },
  { name: 'doctest-dev', file: '/usr/include/doctest/doctest.h' },
  { name: 'pyflakes3', program: 'pyflakes3' },
  { name: 'pycodestyle', program: 'pycodestyle' },
];

/** @type {DebianPackage[]} */
const TO_TEST = [
  ...TO_CHECK,
  { name: 'qpdf', program: 'qpdf' },
  { name: 'tesseract-ocr', program: 'tesseract' },
  { name: 'chromium', program: 'chromium' },
  { name: 'openssl', program: 'openssl' },
  { name: 'nginx', server: true },
  { name: 'libimage-exiftool-perl', program: 'exiftool' },
  { name: 'fonts-noto-cjk', file: '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc' },
];

/** @type {DebianPackage[]} */
const TO_BENCH = [
  ...TO_RUN,
  { name: 'libyuv-dev', file: '/usr/include/libyuv.h' },
  { name: 'libopencv-imgproc-dev', file: '/usr/include/opencv4/opencv2/imgproc.hpp' },
];

/** @type {DebianPackage[]} */
const TO_FUZZ = [
  ...TO_CHECK,
  { name: 'clang', program: 'clang++' },
  { name: 'libclang-rt-dev', file: '/usr/share/doc/libclang-rt-dev' },
];

/** @type {DebianPackage[]} */
const TO_CROSS_COMPILE = [
  ...TO_CHECK,
  { name: 'clang', program: 'clang++' },
  // For their linkers and their libraries.
  { name: 'g++-arm-linux-gnueabihf', program: 'arm-linux-gnueabihf-g++' },
  { name: 'g++-aarch64-linux-gnu', program: 'aarch64-linux-gnu-g++' },
  { name: 'qemu-user', program: 'qemu-arm' },
];

module.exports = { TO_RUN, TO_CHECK, TO_TEST, TO_BENCH, TO_FUZZ, TO_CROSS_COMPILE };
