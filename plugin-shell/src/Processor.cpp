#include "Processor.h"

namespace drumbridge {

Processor::Processor()
    : AudioProcessor(BusesProperties()
                         .withInput("Input", juce::AudioChannelSet::stereo())
                         .withOutput("Output", juce::AudioChannelSet::stereo())) {}

bool Processor::isBusesLayoutSupported(const BusesLayout& layout) const {
  const int inputs = layout.getMainInputChannels();
  return inputs >= 1 && inputs <= 2 && inputs == layout.getMainOutputChannels();
}

void Processor::prepareToPlay(double sampleRate, int blockSamples) {
  bridge_.prepare(sampleRate, blockSamples, parameters_.settings());
  timerCallback();
  startTimer(100);
}

void Processor::processBlock(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) {
  process(audio, midi, false);
}

void Processor::processBlockBypassed(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) {
  process(audio, midi, true);
}

void Processor::process(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi, bool bypassed) {
  Block block;
  block.channels = audio.getArrayOfWritePointers();
  block.channelCount = std::min(audio.getNumChannels(), getTotalNumInputChannels());
  block.sampleCount = audio.getNumSamples();
  block.offline = isNonRealtime();
  block.bypassed = bypassed;
  const HostPosition position = clock_.next(getPlayHead(), block.sampleCount, getSampleRate());
  block.playing = position.playing;
  block.looping = position.looping;
  block.timelineSample = position.sample;
  midi.clear();
  for (const MidiEvent& event : bridge_.process(block, parameters_.settings())) {
    midi.addEvent(event.velocity == 0
                      ? juce::MidiMessage::noteOff(event.channel, event.note)
                      : juce::MidiMessage::noteOn(event.channel, event.note, event.velocity),
                  event.sampleOffset);
  }
}

void Processor::getStateInformation(juce::MemoryBlock& bytes) {
  juce::MemoryOutputStream out(bytes, false);
  for (const Parameter* parameter : parameters_.all()) out.writeFloat(parameter->plain());
}

void Processor::setStateInformation(const void* bytes, int size) {
  juce::MemoryInputStream in(bytes, static_cast<std::size_t>(size), false);
  for (Parameter* parameter : parameters_.all()) {
    parameter->setPlain(in.isExhausted() ? parameter->usual() : in.readFloat());
  }
}

}  // namespace drumbridge

juce::AudioProcessor* JUCE_CALLTYPE createPluginFilter() { return new drumbridge::Processor; }
