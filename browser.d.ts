// What the type checker cannot learn from the scripts in static/js.

declare const htmx: { ajax(verb: string, url: string, context?: object | string): Promise<void> };

interface Window {
  csrfToken(): string;
}

// The templates decide which kind of element a selector finds, or an event comes from. So the
// members that the scripts use of the various kinds are allowed on any element.
interface EventTarget {
  readonly dataset: DOMStringMap;
  readonly elements: HTMLFormControlsCollection;
  readonly form: HTMLFormElement | null;
  checked: boolean;
  hidden: boolean | "until-found";
  id: string;
  name: string;
  textContent: string | null;
  title: string;
  value: any;
  click(): void;
  closest(selectors: string): Element | null;
  focus(options?: FocusOptions): void;
  getAttribute(name: string): string | null;
  matches(selectors: string): boolean;
  submit(): void;
}

interface Element {
  readonly content: any;
  readonly offsetTop: number;
  readonly options: HTMLOptionsCollection;
  readonly selectedOptions: HTMLCollectionOf<HTMLOptionElement>;
  readonly style: CSSStyleDeclaration;
  readonly tBodies: HTMLCollectionOf<HTMLTableSectionElement>;
  disabled: boolean;
  formMethod: string;
  hash: string;
  max: string | number;
  required: boolean;
  returnValue: string;
  valueAsNumber: number;
  add(option: HTMLOptionElement, before?: HTMLElement | number): void;
  close(returnValue?: string): void;
  requestSubmit(submitter?: HTMLElement): void;
  showModal(): void;
}

// A form's controls by their names.
interface HTMLFormControlsCollection {
  readonly [name: string]: any;
}

// The events of htmx and our own.
interface Event {
  readonly detail: any;
}
