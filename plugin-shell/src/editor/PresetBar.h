#pragma once

#include "Processor.h"
#include "editor/Controls.h"

namespace drumbridge {

/// The preset menu, and in its place the field that names a preset to be saved.
class PresetBar final : public juce::Component, public Refreshable {
 public:
  explicit PresetBar(Presets& presets);
  void refresh() override;
  void resized() override;

 private:
  class Menu final : public juce::ComboBox {
   public:
    std::function<void()> onOpen;
    void showPopup() override;
    void paint(juce::Graphics& g) override;
    bool keyPressed(const juce::KeyPress& key) override;

    juce::String current;
  };

  void fillMenu();
  void choose();
  void setNaming(bool isNaming);
  void save();
  bool wouldReplace() const;

  Presets& presets_;
  std::vector<Presets::Entry> entries_;
  Menu menu_;
  juce::TextEditor name_;
  ActionButton save_;
  std::unique_ptr<juce::FileChooser> chooser_;
};

}  // namespace drumbridge
