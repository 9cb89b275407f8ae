/** The text of a small script plugin with one parameter, `v`, from 0 to 10. `members` go at the end of its class. */
export function scriptText(name: string, body: string, members = '', inConstructor = ''): string {
  return `class ${name} extends PluginBase {
  constructor() {
    super('${name}', 'Made for a test');
    this.v = 1;
    this.registerProcessor(${JSON.stringify(body)});
    ${inConstructor}
  }
  getParameters() { return { ...super.getParameters(), v: this.v }; }
  setParameters({ v }) { this.v = this.parseFiniteNumber(v, 0, 10, this.v); this.updateParameters(); }
  ${members}
}
window.${name} = ${name};`;
}

export const SCALE_BY_V = 'for (let i = 0; i < data.length; i++) data[i] *= parameters.v; return data;';
