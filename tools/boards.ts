import { UserError } from '../simulator/core/UserError';

export interface Board {
  /** For CMake. Clang, as in the NDK; and static, so that the program needs only a Linux kernel. */
  variables: Record<string, string>;
  emulator: string;
}

function board(processor: string, target: string, flags: string): Board {
  return {
    variables: {
      CMAKE_SYSTEM_NAME: 'Linux',
      CMAKE_SYSTEM_PROCESSOR: processor,
      CMAKE_CXX_COMPILER: 'clang++',
      CMAKE_CXX_COMPILER_TARGET: target,
      CMAKE_CXX_FLAGS: flags,
      CMAKE_EXE_LINKER_FLAGS: '-static',
    },
    emulator: `qemu-${processor}`,
  };
}

export const BOARDS = new Map([
  ['arm32', board('arm', 'arm-linux-gnueabihf', '-march=armv7-a -mfpu=neon')],
  ['arm64', board('aarch64', 'aarch64-linux-gnu', '')],
]);

export function boardNamed(name: string): Board {
  const found = BOARDS.get(name);
  if (!found) {
    throw new UserError(`Name one of these: ${[...BOARDS.keys()].join(', ')}`);
  }
  return found;
}
