export const text = {
  command: {
    title: "Design floods at ungauged sites, from a saved model",
    description: "Gives each target's design floods, with their limits and the gauges they rest on, from a model " +
      "that avenida ungauged saved. It needs no records, and does not repeat the validation.",
    files: "A model written by avenida ungauged --save-model",
    options: { targets: "Sites table of the places to estimate, with the descriptors that the model uses" },
  },
  fromModel: (name: string): string => `Method: ${name}, from a saved model.`,
};
