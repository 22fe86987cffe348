import { InputError } from "@rateflow/model";

/** Loads a package that the command does not install, or says how to get it. */
export async function loadOptional<T>(load: () => Promise<T>, feature: string, install: string): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (!String((error as NodeJS.ErrnoException).code).endsWith("MODULE_NOT_FOUND")) throw error;
    throw new InputError("", `${feature} needs a package that is not installed. Run: npm install ${install}`);
  }
}
