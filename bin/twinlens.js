#!/usr/bin/env node
const { TO_BENCH, TO_RUN, TO_TEST } = require('./setup/debianPackages');
const { launch } = require('./setup/launch');

const args = process.argv.slice(2);
// Every option that may come before the command takes a value.
const command = args.find((arg, index) => !arg.startsWith('-') && !/^--\w+$/.test(args[index - 1] ?? ''));
const onlyAsks = !command || command === 'help' || args.some((arg) => /^(-h|--help|-V|--version)$/.test(arg));
const tests = !onlyAsks && command === 'test';
const needs = tests ? TO_TEST : command === 'bench' ? TO_BENCH : TO_RUN;

launch('simulator/cli/main.ts', { debian: onlyAsks ? [] : needs, development: tests });
