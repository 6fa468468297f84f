// What the page and its worker tell each other. The page holds no algebra and knows the commands only from here.
import type { Example, Format, Input, Parameter } from "@ff/demo";

export interface FormField extends Omit<Parameter, "read"> {
  readonly name: string;
  /** As on the command line, such as `-q Q`. */
  readonly signature: string;
  /** Its values tend to be long. */
  readonly isWide: boolean;
}

export interface Task {
  /** Such as "poly/factor". */
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  readonly description?: string;
  readonly fields: readonly FormField[];
  readonly examples: readonly Example[];
}

export interface TaskGroup {
  readonly title: string;
  readonly tasks: readonly Task[];
}

export interface Job {
  readonly task: string;
  readonly input: Input;
  /** Asks for the whole result as a file, in place of the view. */
  readonly download?: Format;
}

/** A value on the screen. It is typeset when it has LaTeX. */
export interface Cell {
  readonly text: string;
  readonly latex?: string;
}

export interface Row {
  readonly label: string;
  readonly cells: readonly (readonly Cell[])[];
  readonly headings?: readonly string[];
  /** Says what was left off the screen. */
  readonly cut?: string;
  /** The limit that kept the value out of reach. */
  readonly missing?: string;
}

export interface Fault {
  readonly code: "invalid" | "limit" | "internal";
  readonly message: string;
  readonly field?: string;
  /** The index of the fault in that field's text. */
  readonly position?: number;
}

export interface View {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
  /** The whole result in each format, unless it was cut short. */
  readonly copies?: Readonly<Record<Format, string>>;
}

export type Reply =
  | { readonly type: "catalog"; readonly groups: readonly TaskGroup[] }
  | { readonly type: "started"; readonly commandLine: string }
  | { readonly type: "progress"; readonly text: string }
  | { readonly type: "view"; readonly view: View }
  | { readonly type: "picture"; readonly title: string; readonly svg: string }
  | { readonly type: "file"; readonly file: Blob; readonly format: Format }
  | { readonly type: "fault"; readonly fault: Fault }
  | { readonly type: "done" };
