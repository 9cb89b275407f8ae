const SIDES = ['Both', 'Left', 'Right'];

class TrimPlugin extends PluginBase {
  constructor() {
    super('Trim', 'Sets the level of one side or both, and shows it');
    this.db = -6;
    this.sd = 'Both';
    this.fall = 20;
    this.peak = 0;
    this.registerProcessor(`
      if (!parameters.enabled) return data;
      const { channelCount, blockSize, sampleRate } = parameters;
      let peak = 0;
      for (let c = 0; c < channelCount; c++) {
        const isChosen = parameters.sd === 'Both' || c === (parameters.sd === 'Left' ? 0 : 1);
        for (let i = c * blockSize; i < (c + 1) * blockSize; i++) {
          if (isChosen) data[i] *= parameters.factor;
          peak = Math.max(peak, Math.abs(data[i]));
        }
      }
      context.blocks = (context.blocks ?? 0) + 1;
      if (context.blocks === 1) port.postMessage({ type: 'born', pluginId: parameters.id, sampleRate });
      data.measurements = { peak };
      return data;
    `);
    window.workletNode?.port.addEventListener('message', ({ data }) => {
      if (data.pluginId === this.id && data.type === 'born') window.trimBirths = (window.trimBirths ?? 0) + 1;
    });
  }

  getParameters() {
    const { enabled, db, sd, fall } = this;
    return { type: this.constructor.name, enabled, db, sd, fall, factor: 10 ** (db / 20) };
  }

  setParameters({ db, sd, fall }) {
    this.db = this.parseFiniteNumber(db, -24, 6, this.db);
    this.fall = this.parseFiniteNumber(fall, 1, 60, this.fall);
    this.sd = this.isAllowedEnum(sd, SIDES, this.sd);
    this.updateParameters();
  }

  onMessage(message) {
    if (message.type === 'processBuffer') this.peak = Math.max(this.peak, message.measurements.peak);
    if (message.buffer && this.canvas) this.canvas.dataset.peak = message.buffer.measurements.peak.toFixed(2);
  }

  createUI() {
    const root = document.createElement('div');
    root.className = 'plugin-parameter-ui';
    const sides = document.createElement('div');
    sides.className = 'parameter-row';
    const radios = SIDES.map((side) => {
      const id = `${this.id}-${side}`;
      const state = side === this.sd ? 'checked' : '';
      return `<input type="radio" autocomplete="off" id="${id}" name="side-${this.id}" value="${side}" ${state}>
        <label for="${id}">${side}</label>`;
    });
    sides.innerHTML = `<label>Side:</label><div class="radio-group">${radios.join('')}</div>`;
    sides.addEventListener('change', ({ target }) => this.setParameters({ sd: target.value }));
    this.canvas = Object.assign(document.createElement('canvas'), { width: 1024, height: 80 });
    root.append(
      this.createParameterControl('Level', -24, 6, 0.1, this.db, (db) => this.setParameters({ db }), 'dB'),
      this.createParameterControl('Meter Fall', 1, 60, 1, this.fall, (fall) => this.setParameters({ fall }), 'dB/s'),
      sides,
      this.canvas,
    );
    this.draw();
    return root;
  }

  draw() {
    const pen = this.canvas.getContext('2d');
    pen.clearRect(0, 0, 1024, 80);
    pen.fillStyle = '#0c0';
    pen.fillRect(0, 12, 1024 * Math.sqrt(this.peak), 26);
    pen.fillStyle = '#ddd';
    pen.font = '18px sans-serif';
    for (const db of [-40, -20, -12, -6, -3]) pen.fillText(db, 1024 * 10 ** (db / 40), 66);
    this.peak *= 10 ** (-this.fall / 1200);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  cleanup() {
    cancelAnimationFrame(this.frame);
    if (this.canvas) window.trimCleanups = (window.trimCleanups ?? 0) + 1;
  }
}

window.TrimPlugin = TrimPlugin;
