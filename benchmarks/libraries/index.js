/**
 * Each library's file in this folder, with its name in reports, the packages whose versions are
 * reported and, where a job pairs it with another package, the name of the pair.
 */
export const libraries = {
  smudge: { name: 'Smudge', packages: [] },
  mobx: { name: 'MobX', packages: ['mobx'] },
  valtio: { name: 'Valtio', packages: ['valtio'] },
  vue: { name: 'Vue', packages: ['@vue/reactivity'], pairs: { load: 'Vue + structuredClone' } },
  'legend-state': { name: 'Legend-State', packages: ['@legendapp/state'] },
  zustand: {
    name: 'Zustand',
    packages: ['zustand'],
    pairs: { edit: 'Zustand + Immer', refetch: 'Zustand + fast-equals' },
  },
  immer: {
    name: 'Immer',
    packages: ['immer', 'reselect'],
    pairs: Object.fromEntries(
      ['total', 'query-summed', 'query-sorted'].map((job) => [job, 'Immer + Reselect']),
    ),
  },
  'tanstack-db': { name: 'TanStack DB', packages: ['@tanstack/db'] },
  mutative: { name: 'Mutative', packages: ['mutative'] },
  'react-hook-form': {
    name: 'react-hook-form',
    packages: ['react-hook-form', '@hookform/resolvers', 'zod'],
  },
  'tanstack-form': {
    name: 'TanStack Form',
    packages: ['@tanstack/form-core', '@tanstack/react-form'],
  },
  formisch: { name: 'Formisch', packages: ['@formisch/react', 'valibot'] },
  'use-state': { name: 'useState (the floor)', packages: ['react'] },
  'final-form': { name: 'final-form', packages: ['final-form'] },
  'fast-equals': { name: 'fast-equals (the floor)', packages: ['fast-equals'] },
  // Its immutability check is an empty function in production.
  'redux-toolkit': { name: 'Redux Toolkit', packages: ['@reduxjs/toolkit'], mode: 'development' },
}

export const nameIn = (job, library) => libraries[library].pairs?.[job] ?? libraries[library].name
