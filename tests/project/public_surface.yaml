{json: {}}
