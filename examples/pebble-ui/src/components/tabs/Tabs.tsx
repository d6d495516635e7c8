import { computed, defineComponent, type PropType, type SlotsType, useId, useModel } from 'vue';

export interface Tab {
  name: string;
  label: string;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export default defineComponent({
  name: 'PbTabs',
  props: {
    modelValue: String,
    tabs: { type: Array as PropType<Tab[]>, required: true },
  },
  emits: { 'update:modelValue': (name: string) => typeof name === 'string' },
  slots: Object as SlotsType<{ default?: { tab: Tab }; label?: { tab: Tab; active: boolean } }>,
  setup(props, { slots }) {
    const chosen = useModel(props, 'modelValue');
    const current = computed(() => props.tabs.find((tab) => tab.name === chosen.value) ?? props.tabs[0]);
    const id = useId();

    function move(event: KeyboardEvent, from: number): void {
      const step = STEPS[event.key];
      if (step === undefined) return;
      const to = (from + step + props.tabs.length) % props.tabs.length;
      chosen.value = props.tabs[to]?.name;
      document.getElementById(`${id}-${to}`)?.focus();
    }

    return () => (
      <div class="pb-tabs">
        <div role="tablist">
          {props.tabs.map((tab, i) => {
            const active = tab === current.value;
            return (
              <button
                id={`${id}-${i}`}
                key={tab.name}
                type="button"
                role="tab"
                aria-selected={active}
                tabindex={active ? 0 : -1}
                onClick={() => (chosen.value = tab.name)}
                onKeydown={(event) => move(event, i)}
              >
                {slots.label?.({ tab, active }) ?? tab.label}
              </button>
            );
          })}
        </div>
        {current.value && (
          <div role="tabpanel" aria-labelledby={`${id}-${props.tabs.indexOf(current.value)}`}>
            {slots.default?.({ tab: current.value })}
          </div>
        )}
      </div>
    );
  },
});
