import { importConfig, type ImportedConfig } from '../../core/entries/config.ts'

interface PickedFile {
  name: string
  text: string
}

/**
 * Imports a config from files that were picked together in a browser. A browser gives files without their folders,
 * so a `require` is looked up by its file name alone. The main file is the one that no other file mentions.
 */
export async function importPicked(files: PickedFile[]): Promise<ImportedConfig & { name: string }> {
  const isRequired = ({ name }: PickedFile): boolean => files.some(({ text }) => text.includes(`/${name}`))
  const main = files.find((file) => !isRequired(file)) ?? files[0]!
  const others = files.filter(({ name }) => name !== main.name)

  function readRequired(path: string): string | undefined {
    const fileName = path.split('/').at(-1)
    return others.find(({ name }) => name === fileName)?.text
  }

  const imported = await importConfig(main.text, main.name, readRequired)
  return { name: main.name, ...imported }
}
